package com.powsybl.faultlocation.recording;

import com.powsybl.commons.PowsyblException;

/** A record cannot be read or used. The message names the file, the place and the cause. */
public class RecordException extends PowsyblException {

    private static final long serialVersionUID = 1L;

    public RecordException(String message) {
        super(message);
    }

    public RecordException(String message, Throwable cause) {
        super(message, cause);
    }
}
