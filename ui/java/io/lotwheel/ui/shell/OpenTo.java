package io.lotwheel.ui.shell;

import io.lotwheel.kernel.Role;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Shows a page only to these roles. This spares others a page that is of no use to them; the services do the guarding. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OpenTo {
    Role[] value();
}
