package io.lotwheel.demand.internal;

import java.time.LocalDate;

/**
 * One fixed state of a line's sales history, by which a plan names the data that it was made from.
 *
 * @param entryId the history's latest entry at the time
 * @param hash covers the figures of every import and exclusion that then stood
 */
public record HistoryVersion(long entryId, String hash, LocalDate firstDay, LocalDate lastDay) {}
