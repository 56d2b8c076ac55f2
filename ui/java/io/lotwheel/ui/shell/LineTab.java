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

    /** Lower comes first within its group. */
    int order();

    Group group() default Group.DATA;

    /** The jobs by which a line's tabs are grouped, in the order in which they are shown. */
    enum Group {
        WEEK("This week"),
        WHEEL("The wheel"),
        DATA("The data"),
        HISTORY("The history");

        final String title;

        Group(String title) {
            this.title = title;
        }
    }
}
