package io.lotwheel.engine.model;

/** The setup from one product or family to another. A name that is both means the product. */
public record Changeover(String from, String to, Setup setup) {}
