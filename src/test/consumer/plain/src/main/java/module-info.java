module example {
  requires dev.resolvent;
}
