/** A user's module, which names none of kofn's dependencies. */
module example {
  requires dev.kofn;
  requires java.xml;
}
