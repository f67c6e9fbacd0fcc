package com.powsybl.faultlocation.iidm.internal.table;

/** Why one row cannot be used. The rest of its table can. */
final class BadRowException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BadRowException(String cause) {
        super(cause, null, false, false);
    }
}
