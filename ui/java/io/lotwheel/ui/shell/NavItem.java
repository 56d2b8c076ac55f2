package io.lotwheel.ui.shell;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a page into the top bar, for those whom {@link OpenTo} lets in. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface NavItem {
    String title();

    /** Lower comes first. */
    int order();
}
