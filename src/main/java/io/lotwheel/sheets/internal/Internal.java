package io.lotwheel.sheets.internal;

import java.lang.annotation.Documented;

/** Marks a member that is public only so that the reader's internal packages can reach it. It is not offered. */
@Documented
public @interface Internal {}
