package dev.kofn.explore;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Admits only the explorer's own page. Any site that the user visits can make the browser send
 * requests to loopback, and can give one of its own names that address.
 */
final class Guard {
  private static final int TOKEN_BYTES = 24;

  private final String host;
  private final String token;
  private final String cookieName;

  Guard(int port) {
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    this.host = "127.0.0.1:" + port;
    this.token = HexFormat.of().formatHex(secret);
    // A browser sends a cookie to every port, and two explorers may be open at once.
    this.cookieName = "kofn-" + port;
  }

  URI address() {
    return URI.create("http://" + host + "/?token=" + token);
  }

  /** Whether the request may be answered. One that brings the token gets the cookie. */
  boolean admits(Exchange exchange) {
    if (!exchange.headers("Host").equals(List.of(host))
        || !exchange.headers("Origin").stream().allMatch(("http://" + host)::equals)) {
      return false;
    }
    if (isSecret(exchange.parameter("token"))) {
      exchange.setHeader(
          "Set-Cookie", cookieName + "=" + token + "; Path=/; HttpOnly; SameSite=Strict");
      return true;
    }
    return exchange.headers("Cookie").stream()
        .flatMap(cookies -> Stream.of(cookies.split(";", -1)))
        .map(String::strip)
        .filter(cookie -> cookie.startsWith(cookieName + "="))
        .anyMatch(cookie -> isSecret(cookie.substring(cookieName.length() + 1)));
  }

  private boolean isSecret(String given) {
    return MessageDigest.isEqual(
        token.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
  }
}
