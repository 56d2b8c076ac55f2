package io.lotwheel.engine.model.internal;

/**
 * A product that runs out.
 *
 * @param day when it first does
 * @param quantity its deepest backlog, added up if it runs out more than once
 */
public record Shortage(String product, double day, double quantity) {}
