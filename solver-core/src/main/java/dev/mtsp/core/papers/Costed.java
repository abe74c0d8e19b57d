package dev.mtsp.core.papers;

/** Anything that an objective can judge. */
public interface Costed {

  /** The cost of the longest route. */
  double longest();

  /** The cost of all routes together. */
  double total();
}
