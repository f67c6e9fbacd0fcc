package com.powsybl.faultlocation.iidm.internal.run;

import com.google.auto.service.AutoService;
import com.powsybl.commons.plugins.PluginInfo;
import com.powsybl.faultlocation.FaultLocationProvider;

/** Lists the providers' names in {@code itools plugins-info}. */
@AutoService(PluginInfo.class)
@SuppressWarnings("rawtypes") // The service loader knows only the raw type.
public final class FaultLocationPluginInfo extends PluginInfo<FaultLocationProvider> {

    public FaultLocationPluginInfo() {
        super(FaultLocationProvider.class);
    }

    @Override
    public String getId(FaultLocationProvider provider) {
        return provider.getName();
    }
}
