package io.lotwheel.access;

/** The CDI event of every start with --demo. The demo's users exist with this password, and no request has been served yet. */
public record DemoStarted(String password) {}
