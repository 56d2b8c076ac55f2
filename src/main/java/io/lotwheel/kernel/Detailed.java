package io.lotwheel.kernel;

import java.util.Map;

/** A refusal that has more to say than its message. The API adds the members to its problem document. */
public interface Detailed {
    Map<String, Object> members();
}
