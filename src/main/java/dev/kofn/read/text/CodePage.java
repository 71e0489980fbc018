package dev.kofn.read.text;

import dev.kofn.model.Location;
import dev.kofn.support.Spelling;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. No guess is sure, so each gets a warning. */
final class CodePage {
  /** A word with a character outside ASCII. */
  private static final Pattern FOREIGN_WORD =
      Pattern.compile("(?<![^\\s,;:\"<>])(?=[^\\s,;:\"<>]*?\\P{ASCII})[^\\s,;:\"<>]++");

  /** Western words have accents and signs here and there, among plain letters. */
  private static final Pattern UNLIKE_WESTERN =
      Pattern.compile(
          "[ƒ\\uFFFD]|\\P{ASCII}{3}|[^\\p{ASCII}\\p{L}]\\P{ASCII}|\\P{ASCII}[^\\p{ASCII}\\p{L}]|^[^a-z]*\\P{ASCII}{2}[^a-z]*$");

  private static final int WORDS_SAMPLED = 200;

  /** The detector keeps silent about a short text, so a few names are repeated to this length. */
  private static final int BYTES_WANTED = 2000;

  private CodePage() {}

  static Charset guess(byte[] bytes) {
    List<String> words =
        foreignWords(new String(bytes, StandardCharsets.ISO_8859_1)).limit(WORDS_SAMPLED).toList();
    long unlike =
        words.stream()
            .map(word -> new String(word.getBytes(StandardCharsets.ISO_8859_1), TextFile.WINDOWS))
            .filter(word -> UNLIKE_WESTERN.matcher(word).find())
            .count();
    if (2 * unlike <= words.size()) {
      return TextFile.WINDOWS;
    }
    String sample = String.join(" ", words) + " ";
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(
        sample.repeat(1 + BYTES_WANTED / sample.length()).getBytes(StandardCharsets.ISO_8859_1));
    detector.dataEnd();
    // Where the detector has no answer but Western, the two commonest beyond the West are the best
    // bets.
    return Stream.of(detector.getDetectedCharset(), "GB18030", "windows-1251")
        .filter(name -> name != null && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(encoding -> !encoding.equals(TextFile.WINDOWS) && fits(bytes, encoding))
        .findFirst()
        .orElse(TextFile.WINDOWS);
  }

  /** Whether the bytes are well-formed in that encoding. */
  static boolean fits(byte[] bytes, Charset encoding) {
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Says what the guess makes of a word, so that the user can see whether it was right. */
  static String warning(String text, Charset guess, Path file, String remedy) {
    Matcher word = FOREIGN_WORD.matcher(text);
    boolean found = word.find();
    return new Location(
            file.toString(), found ? (int) text.substring(0, word.end()).lines().count() : 0)
        + ": the file is not UTF-8, and was read as "
        + guess.name()
        + (found ? ", which gives " + Spelling.quote(word.group()) : "")
        + "; if that is wrong, save it as UTF-8 or "
        + remedy;
  }

  private static Stream<String> foreignWords(String text) {
    return FOREIGN_WORD.matcher(text).results().map(MatchResult::group);
  }
}
