package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.extensions.AbstractExtensionSerDe;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.commons.io.DeserializerContext;
import com.powsybl.commons.io.SerializerContext;
import com.powsybl.faultlocation.internal.format.Draft;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.serde.NetworkDeserializerContext;
import com.powsybl.iidm.serde.NetworkSerializerContext;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stores an extension whose content, of type T, has a {@link Format}. The base class is the one that PowSyBl 6.8 and 7 have in common,
 * which knows of one version only.
 */
public abstract class ShapeSerDe<I extends Identifiable<I>, E extends Extension<I>, T> extends AbstractExtensionSerDe<I, E> {

    private final Format<T> format;
    private final Function<E, T> content;
    private final BiFunction<I, T, E> factory;

    ShapeSerDe(String name, Class<? super E> type, String prefix, Format<T> format, Function<E, T> content, BiFunction<I, T, E> factory) {
        super(name, "network", type, schemaFile(format, format.current()), namespace(format, format.current()), prefix);
        this.format = format;
        this.content = content;
        this.factory = factory;
    }

    static String schemaFile(Format<?> format, Version version) {
        return format.name() + "_" + version.name() + ".xsd";
    }

    static String namespace(Format<?> format, Version version) {
        return "http://www.powsybl.org/schema/iidm/ext/" + format.name() + "/" + version.toString().replace('.', '_');
    }

    @Override
    public String getVersion() {
        return format.current().toString();
    }

    @Override
    public String getVersion(String namespaceUri) {
        return format.versions().stream().filter(version -> namespace(format, version).equals(namespaceUri)).map(Version::toString)
                .findFirst().orElse(null);
    }

    @Override
    public Set<String> getVersions() {
        return format.versions().stream().map(Version::toString).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public void checkExtensionVersionSupported(String version) {
        if (!getVersions().contains(version)) {
            throw new PowsyblException("The extension " + getExtensionName() + " has no version " + version + ", only " + format.versions());
        }
    }

    @Override
    public String getNamespaceUri(String version) {
        checkExtensionVersionSupported(version);
        return namespace(format, format.version(version));
    }

    @Override
    public Stream<String> getNamespaceUriStream() {
        return format.versions().stream().map(version -> namespace(format, version));
    }

    /** Overrides a method that PowSyBl has from release 7 on. */
    public InputStream getXsdAsStream(String version) {
        checkExtensionVersionSupported(version);
        return getClass().getResourceAsStream("/xsd/" + schemaFile(format, format.version(version)));
    }

    @Override
    public List<InputStream> getXsdAsStreamList() {
        return format.versions().stream().map(version -> getXsdAsStream(version.toString())).toList();
    }

    /** These names are shared with every other extension, which is why the items' names are so specific. */
    @Override
    public Map<String, String> getArrayNameToSingleNameMap() {
        return format.shape().allFields().map(Field::itemName).filter(Objects::nonNull).distinct()
                .collect(Collectors.toMap(item -> item.replaceFirst("y$", "ie").replaceFirst("ch$", "che") + "s", item -> item));
    }

    @Override
    public void write(E extension, SerializerContext context) {
        NetworkSerializerContext export = (NetworkSerializerContext) context;
        Version version = export.getExtensionVersion(getExtensionName()).map(format::version).orElse(format.current());
        UnaryOperator<String> hide = export.getOptions().isAnonymized() ? Aliases.hiding(export.getAnonymizer(), version, getExtensionName())
                : UnaryOperator.identity();
        new TreeWriter(context.getWriter(), namespace(format, version), version, hide).write(format.shape(), content.apply(extension));
    }

    /** PowSyBl finds an extension by its element's name alone, and gives no version for an XML namespace that no serializer lists. */
    @Override
    public E read(I line, DeserializerContext context) {
        NetworkDeserializerContext source = (NetworkDeserializerContext) context;
        try {
            Version version = format.version(source.getExtensionVersion(this)
                    .orElseThrow(() -> format.unknownVersion("the head of the file gives it an unknown version or namespace, or none")));
            TreeReader reader = new TreeReader(context.getReader(), line.getId(), version, Aliases.restoring(source.getAnonymizer(), version));
            E extension = factory.apply(line, reader.read(Draft.of(format.shape())).orElseThrow());
            line.addExtension(getExtensionClass(), extension);
            return extension;
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new PowsyblException("The extension " + getExtensionName() + " of " + line.getId() + " cannot be read: " + e.getMessage(), e);
        }
    }
}
