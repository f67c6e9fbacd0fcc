package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.commons.extensions.ExtensionAdder;
import com.powsybl.commons.extensions.ExtensionAdderProvider;
import com.powsybl.iidm.network.Identifiable;

import java.util.function.Function;

/** Gives an extension's adder to PowSyBl's in-memory network. */
public abstract class AdderProvider<I extends Identifiable<I>, E extends Extension<I>, A extends ExtensionAdder<I, E>>
        implements ExtensionAdderProvider<I, E, A> {

    private final String extensionName;
    private final Class<? super A> adderClass;
    private final Function<I, A> factory;

    AdderProvider(String extensionName, Class<? super A> adderClass, Function<I, A> factory) {
        this.extensionName = extensionName;
        this.adderClass = adderClass;
        this.factory = factory;
    }

    @Override
    public String getImplementationName() {
        return "Default";
    }

    @Override
    public String getExtensionName() {
        return extensionName;
    }

    @Override
    public Class<? super A> getAdderClass() {
        return adderClass;
    }

    @Override
    public A newAdder(I line) {
        return factory.apply(line);
    }
}
