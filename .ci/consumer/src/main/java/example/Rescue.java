package example;

import dev.kofn.Kofn;
import dev.kofn.result.Result;

/** The smallest program that uses kofn as a library. */
public final class Rescue {
  public static void main(String[] arguments) {
    String scenario = "parts: {helicopter: 0.8}\nsystem: {at_least: 6, of: 8 x helicopter}";
    Result result = Kofn.create().run(Kofn.parse(scenario)).first();
    System.out.println(result.exact().pSuccess() + " " + result.verdict());
  }
}
