package io.lotwheel.approval;

import io.lotwheel.kernel.Coded;

/** What a person can do to a plan. */
public enum Action implements Coded {
    SUBMIT,
    APPROVE,
    REJECT,
    WITHDRAW,
    COMMENT
}
