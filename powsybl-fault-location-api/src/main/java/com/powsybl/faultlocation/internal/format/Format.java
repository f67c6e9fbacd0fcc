package com.powsybl.faultlocation.internal.format;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A kind of JSON file, or an extension of the network.
 *
 * @param name its name, which for an extension is that of its schema
 * @param shape what it holds
 * @param versions all that are read, the oldest first. The last is the one that is written
 * @param <T> the type that it holds
 */
public record Format<T>(String name, Shape<T> shape, List<Version> versions) {

    public static <T> Format<T> of(String name, Shape<T> shape, Version... versions) {
        shape.allFields().filter(field -> field.since().compareTo(versions[versions.length - 1]) > 0).findFirst().ifPresent(field -> {
            throw new IllegalStateException("The format " + name + " must list version " + field.since() + ", which brings " + field.name());
        });
        return new Format<>(name, shape, List.of(versions));
    }

    public Version current() {
        return versions.get(versions.size() - 1);
    }

    /** The version that a file states. An unknown one is an {@link IllegalArgumentException}. */
    public Version version(String stated) {
        return versions.stream().filter(version -> version.toString().equals(stated)).findFirst()
                .orElseThrow(() -> unknownVersion("the format's version is '" + stated + "'"));
    }

    /** The error for a file of none of the versions, given what is known of its own. */
    public IllegalArgumentException unknownVersion(String finding) {
        return new IllegalArgumentException(finding + ", but this release reads "
                + versions.stream().map(Version::toString).collect(Collectors.joining(", "))
                + "; a newer file needs a newer release of powsybl-fault-location");
    }
}
