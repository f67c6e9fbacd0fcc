package com.powsybl.faultlocation.tools.internal.proposal;

import com.google.auto.service.AutoService;
import com.powsybl.cgmes.conversion.CgmesImportPostProcessor;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.triplestore.api.PropertyBag;
import com.powsybl.triplestore.api.TripleStore;

/** Keeps the {@link CgmesLineData} of each line while a CGMES model is imported. Only an installation that has the CGMES importer loads it. */
@AutoService(CgmesImportPostProcessor.class)
public final class CgmesLineDataImport implements CgmesImportPostProcessor {

    @Override
    public String getName() {
        return CgmesLineData.POST_PROCESSOR;
    }

    @Override
    public void process(Network network, TripleStore store) {
        for (CgmesLineData value : CgmesLineData.values()) {
            // With no graph named, the query spans the equipment profile and the short-circuit one.
            for (PropertyBag row : store.query("SELECT ?line ?value WHERE { ?line a cim:ACLineSegment ; cim:" + value.attribute() + " ?value }")) {
                Identifiable<?> line = network.getIdentifiable(row.getId("line"));
                if (line != null) {
                    line.setProperty(value.property(), row.get("value"));
                }
            }
        }
    }
}
