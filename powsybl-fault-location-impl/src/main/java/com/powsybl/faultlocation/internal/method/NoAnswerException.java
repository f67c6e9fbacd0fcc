package com.powsybl.faultlocation.internal.method;

/** Carries the reason why a method has no answer up to {@link PublishedMethods}. It is an outcome, so it has no stack trace. */
final class NoAnswerException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NoAnswerException(String reason) {
        super(reason, null, false, false);
    }
}
