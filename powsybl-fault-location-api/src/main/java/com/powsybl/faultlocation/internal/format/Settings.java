package com.powsybl.faultlocation.internal.format;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.config.ModuleConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** One module of the platform's configuration. A wrong value is a {@link PowsyblException} that names its key. */
public final class Settings {

    private static final Logger LOGGER = LoggerFactory.getLogger(Settings.class);

    private final String module;
    private final ModuleConfig config;
    private final Set<String> known = new LinkedHashSet<>();

    public Settings(String module, ModuleConfig config) {
        this.module = module;
        this.config = config;
    }

    /** One of an enum's constants, in any letter case and with hyphens for underscores. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        return read(key, "one of " + Arrays.toString(type.getEnumConstants()), () -> config.getOptionalStringProperty(key)
                .map(name -> Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'))).orElse(fallback));
    }

    /** PowSyBl itself takes any text but "true" for false. */
    public boolean flag(String key, boolean fallback) {
        return read(key, "true or false", () -> {
            if (text(key).filter(text -> !text.matches("(?i)true|false")).isPresent()) {
                throw new IllegalArgumentException();
            }
            return config.getBooleanProperty(key, fallback);
        });
    }

    public double positive(String key, double fallback) {
        return read(key, "a number above zero", () -> {
            double value = config.getDoubleProperty(key, fallback);
            if (!(value > 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException();
            }
            return value;
        });
    }

    public double share(String key, double fallback) {
        double value = positive(key, fallback);
        if (value > 1) {
            throw new PowsyblException("The configuration's " + module + "." + key + " is a share of at most 1, where 0.01 is 1 %, but is " + value);
        }
        return value;
    }

    public Optional<Path> path(String key) {
        return read(key, "a path", () -> config.getOptionalPathProperty(key));
    }

    /** YAML reads an offset without quotes as a number, which PowSyBl refuses as text. */
    public Optional<ZoneId> zone(String key) {
        return read(key, TimeZones.EXPECTED + ", in quotes", () -> config.getOptionalStringProperty(key).map(TimeZones::parse));
    }

    public Optional<Charset> charset(String key) {
        return read(key, "a known encoding", () -> config.getOptionalStringProperty(key).map(Charset::forName));
    }

    /** Logs the keys that nothing has asked for. They do not stop the run, as one configuration may serve several releases. */
    public void warnOfOtherKeys() {
        config.getPropertyNames().stream().filter(key -> !known.contains(key)).sorted()
                .forEach(key -> LOGGER.warn("The configuration's {}.{} is unknown, and has no effect. The keys are {}", module, key, known));
    }

    private <T> T read(String key, String expected, Supplier<T> reader) {
        known.add(key);
        try {
            return reader.get();
        } catch (PowsyblException | IllegalArgumentException e) {
            throw new PowsyblException("The configuration's " + module + "." + key + " is "
                    + text(key).map(text -> "'" + text + "', which is ").orElse("") + "not " + expected);
        }
    }

    /** The value, if the configuration holds it as text. */
    private Optional<String> text(String key) {
        try {
            return config.getOptionalStringProperty(key);
        } catch (PowsyblException e) {
            return Optional.empty();
        }
    }
}
