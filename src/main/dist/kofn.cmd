@echo off
rem Starts kofn on Windows. It needs Java 17 or later, on the PATH or in JAVA_HOME.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -cp "%~dp0lib\*;%KOFN_CLASSPATH%" dev.kofn.cli.Main %*
exit /b %ERRORLEVEL%
