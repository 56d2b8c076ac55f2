package io.lotwheel.ui.shell;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a {@link LinePage} a tab of its own, for those whom {@link OpenTo} lets in. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface LineTab {
    String title();

    /** Lower comes first. */
    int order();
}
