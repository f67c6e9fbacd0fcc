package com.powsybl.faultlocation.iidm.internal.extension;

import com.google.auto.service.AutoService;
import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.extensions.AbstractExtensionSerDe;
import com.powsybl.commons.extensions.ExtensionSerDe;
import com.powsybl.commons.io.DeserializerContext;
import com.powsybl.commons.io.SerializerContext;
import com.powsybl.faultlocation.iidm.internal.table.RefusedLineData;
import com.powsybl.iidm.network.Identifiable;

import java.io.InputStream;
import java.util.List;

/** Tells PowSyBl that {@link RefusedLineData} is never saved. An export that is strict about extensions throws on one without a serializer. */
@AutoService(ExtensionSerDe.class)
@SuppressWarnings("rawtypes") // AutoService asks for this on a generic service.
public final class RefusedLineDataSerDe<I extends Identifiable<I>> extends AbstractExtensionSerDe<I, RefusedLineData<I>> {

    public RefusedLineDataSerDe() {
        super(RefusedLineData.NAME, "network", RefusedLineData.class, "",
                "http://www.powsybl.org/schema/iidm/ext/fault_refused_line_data/1_0", "flrd");
    }

    @Override
    public boolean isSerializable(RefusedLineData<I> mark) {
        return false;
    }

    @Override
    public List<InputStream> getXsdAsStreamList() {
        return List.of();
    }

    @Override
    public void write(RefusedLineData<I> mark, SerializerContext context) {
        throw neverStored();
    }

    @Override
    public RefusedLineData<I> read(I line, DeserializerContext context) {
        throw neverStored();
    }

    private PowsyblException neverStored() {
        return new PowsyblException("The extension " + getExtensionName() + " has no place in a file");
    }
}
