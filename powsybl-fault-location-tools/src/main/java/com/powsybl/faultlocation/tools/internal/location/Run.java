package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.iidm.network.Network;

/** A finished run: all that an output may need. */
record Run(Network network, FaultLocationInput input, FaultLocationParameters parameters, FaultLocationResult result) {
}
