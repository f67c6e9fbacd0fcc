package com.powsybl.faultlocation.internal.format;

import com.powsybl.faultlocation.internal.format.Field.Kind;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The stored fields of a type, in order. JSON files and network extensions are both written and read from it, so a field is declared once.
 * A number that is not finite counts as absent, because neither JSON nor JIIDM can hold one.
 *
 * @param <T> the type
 */
public final class Shape<T> {

    private final Map<String, Field> fields;
    private final Map<Version, List<Field>> fieldsByVersion = new EnumMap<>(Version.class);
    private final Supplier<?> newBuilder;
    private final Function<Object, T> build;
    private final BiFunction<T, String, T> withRemark;

    private Shape(Map<String, Field> fields, Supplier<?> newBuilder, Function<Object, T> build, BiFunction<T, String, T> withRemark) {
        this.fields = fields;
        this.newBuilder = newBuilder;
        this.build = build;
        this.withRemark = withRemark;
        for (Version version : Version.values()) {
            fieldsByVersion.put(version, fields.values().stream().filter(field -> field.since().compareTo(version) <= 0).toList());
        }
    }

    public static <T, B> Declaration<T, B> of(Supplier<B> newBuilder, Function<B, T> build) {
        return new Declaration<>(newBuilder, build);
    }

    public Collection<Field> fields() {
        return fields.values();
    }

    /** The fields that a version has. */
    public List<Field> fields(Version version) {
        return fieldsByVersion.get(version);
    }

    /** The fields, with those of their objects at any depth. */
    public Stream<Field> allFields() {
        return fields().stream().flatMap(field -> Stream.concat(Stream.of(field), Stream.ofNullable(field.shape()).flatMap(Shape::allFields)));
    }

    /** The field of that name, or null. */
    public Field field(String name) {
        return fields.get(name);
    }

    Object newBuilder() {
        return newBuilder.get();
    }

    T build(Object builder) {
        return build.apply(builder);
    }

    boolean takesRemarks() {
        return withRemark != null;
    }

    T withRemark(T value, String remark) {
        return withRemark.apply(value, remark);
    }

    /**
     * Declares the fields of a shape. {@link #since}, {@link #ifUnknown}, {@link #implied} and {@link #identifying} apply to the field before them.
     *
     * @param <T> the type
     * @param <B> its builder
     */
    public static final class Declaration<T, B> {

        private final Map<String, Field> fields = new LinkedHashMap<>();
        private final Supplier<B> newBuilder;
        private final Function<B, T> build;
        private BiFunction<T, String, T> withRemark;
        private Field last;

        private Declaration(Supplier<B> newBuilder, Function<B, T> build) {
            this.newBuilder = newBuilder;
            this.build = build;
        }

        public Declaration<T, B> text(String name, Function<T, String> get, BiConsumer<B, String> set) {
            return add(name, Kind.TEXT, get, set).required();
        }

        public Declaration<T, B> optionalText(String name, Function<T, Optional<String>> get, BiConsumer<B, String> set) {
            return add(name, Kind.TEXT, value -> get.apply(value).orElse(null), set);
        }

        public <E extends Enum<E>> Declaration<T, B> choice(String name, Class<E> type, Function<T, E> get, BiConsumer<B, E> set) {
            return optionalChoice(name, type, get.andThen(Optional::of), set).required();
        }

        public <E extends Enum<E>> Declaration<T, B> optionalChoice(String name, Class<E> type, Function<T, Optional<E>> get, BiConsumer<B, E> set) {
            add(name, Kind.CHOICE, value -> get.apply(value).map(Enum::name).orElse(null),
                    set == null ? null : (builder, text) -> set.accept(builder, Enum.valueOf(type, text)));
            last.choices = Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
            return this;
        }

        public Declaration<T, B> time(String name, Function<T, Optional<LocalDateTime>> get, BiConsumer<B, LocalDateTime> set) {
            return add(name, Kind.TIME, value -> get.apply(value).map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format).orElse(null),
                    set == null ? null : (builder, text) -> set.accept(builder, parseTime(text)));
        }

        public Declaration<T, B> instant(String name, Function<T, Optional<Instant>> get, BiConsumer<B, Instant> set) {
            return add(name, Kind.INSTANT, value -> get.apply(value).map(Instant::toString).orElse(null),
                (builder, text) -> set.accept(builder, parseInstant(text)));
        }

        public Declaration<T, B> zone(String name, Function<T, Optional<ZoneId>> get, BiConsumer<B, ZoneId> set) {
            return add(name, Kind.ZONE, value -> get.apply(value).map(ZoneId::getId).orElse(null),
                (builder, text) -> set.accept(builder, TimeZones.parse(text)));
        }

        public Declaration<T, B> number(String name, Function<T, Double> get, BiConsumer<B, Double> set) {
            return optionalNumber(name, get.andThen(OptionalDouble::of), set).required();
        }

        public Declaration<T, B> optionalNumber(String name, Function<T, OptionalDouble> get, BiConsumer<B, Double> set) {
            return add(name, Kind.NUMBER, get.andThen(number -> Double.isFinite(number.orElse(Double.NaN)) ? number.getAsDouble() : null), set);
        }

        public Declaration<T, B> flag(String name, Function<T, Boolean> get, BiConsumer<B, Boolean> set) {
            return add(name, Kind.FLAG, get, set);
        }

        public <V> Declaration<T, B> object(String name, Shape<V> shape, Function<T, Optional<V>> get, BiConsumer<B, V> set) {
            return add(name, Kind.OBJECT, value -> get.apply(value).orElse(null), set).holding(null, shape);
        }

        public Declaration<T, B> texts(String name, String itemName, Function<T, List<String>> get, BiConsumer<B, List<String>> set) {
            return add(name, Kind.TEXTS, get, set).holding(itemName, null);
        }

        public <V> Declaration<T, B> objects(String name, String itemName, Shape<V> shape, Function<T, List<V>> get, BiConsumer<B, List<V>> set) {
            return add(name, Kind.OBJECTS, get, set).holding(itemName, shape);
        }

        public Declaration<T, B> numbers(String name, String itemName, Function<T, Map<String, Double>> get, BiConsumer<B, Map<String, Double>> set) {
            return add(name, Kind.NUMBERS, get.andThen(Declaration::finite), set).holding(itemName, null);
        }

        /** The version that brought the field, if that is later than the one that brought its shape. The builder must do without it. */
        public Declaration<T, B> since(Version version) {
            last.since = version;
            return this;
        }

        /** The constant that stands for one that this release does not know. It must not claim an answer. */
        public Declaration<T, B> ifUnknown(Enum<?> fallback) {
            last.fallback = fallback.name();
            return this;
        }

        /** The field is the id of the line that an extension is on. */
        public Declaration<T, B> implied() {
            last.implied = true;
            return this;
        }

        /** The number gives a place or an owner away, as any text is taken to. */
        public Declaration<T, B> identifying() {
            last.identifying = true;
            return this;
        }

        /** How a value takes a remark on an unknown choice in it or in its objects: see {@link Draft}. */
        public Declaration<T, B> remarks(BiFunction<T, String, T> addRemark) {
            withRemark = addRemark;
            return this;
        }

        @SuppressWarnings("unchecked") // The builder comes from newBuilder.
        public Shape<T> done() {
            return new Shape<>(fields, newBuilder, builder -> build.apply((B) builder), withRemark);
        }

        @SuppressWarnings("unchecked") // Each declaring method ties its kind to the type that the formats hand over for that kind.
        private <V> Declaration<T, B> add(String name, Kind kind, Function<T, V> get, BiConsumer<B, V> set) {
            last = new Field(name, kind, (Function<Object, Object>) get, (BiConsumer<Object, Object>) set);
            fields.put(name, last);
            return this;
        }

        private Declaration<T, B> required() {
            last.required = true;
            return this;
        }

        private Declaration<T, B> holding(String itemName, Shape<?> shape) {
            last.itemName = itemName;
            last.shape = shape;
            return this;
        }

        private static Map<String, Double> finite(Map<String, Double> numbers) {
            Map<String, Double> kept = new LinkedHashMap<>(numbers);
            kept.values().removeIf(number -> !Double.isFinite(number));
            return kept;
        }

        private static Instant parseInstant(String text) {
            try {
                return Instant.parse(text);
            } catch (DateTimeParseException e) {
                throw new IllegalArgumentException("'" + text + "' is not a time such as 2025-03-14T09:26:53.589Z", e);
            }
        }

        private static LocalDateTime parseTime(String text) {
            try {
                return LocalDateTime.parse(text);
            } catch (DateTimeParseException e) {
                throw new IllegalArgumentException("'" + text + "' is not a time such as 2025-03-14T09:26:53.589", e);
            }
        }
    }
}
