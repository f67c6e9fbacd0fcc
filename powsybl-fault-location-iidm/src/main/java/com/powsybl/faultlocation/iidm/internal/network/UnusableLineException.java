package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.PowsyblException;

/** A line's data describe nothing on which a fault could be located. The message is the reason that the result gives. */
final class UnusableLineException extends PowsyblException {

    private static final long serialVersionUID = 1L;

    UnusableLineException(String reason) {
        super(reason);
    }
}
