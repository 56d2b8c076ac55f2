package io.lotwheel.engine.assignment;

import io.lotwheel.engine.model.Line;

/**
 * One of the lines that share products. A product that it could make, but does not, is listed with zero demand.
 *
 * @param daysPerYear its working days: lines that work different days are compared by the year
 * @param mustKeepWork whether it may not be left with nothing to make
 */
public record PlantLine(String name, Line line, double daysPerYear, boolean mustKeepWork) {}
