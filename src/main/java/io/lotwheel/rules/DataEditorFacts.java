package io.lotwheel.rules;

/** What the rules know about a plan when they decide whether those who changed its product data may approve it. */
public record DataEditorFacts(boolean recovery, boolean urgent) {}
