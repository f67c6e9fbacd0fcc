package com.powsybl.faultlocation.internal.format;

import com.powsybl.faultlocation.internal.format.Field.Kind;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The stored fields of a type, in order. JSON files and network extensions are both written and read from it, so a field is declared once.
 * A number that is not finite counts as absent, because neither JSON nor JIIDM can hold one.
 *
 * @param <T> the type
 */
public final class Shape<T> {

    private final Map<String, Field> fields;
    private final Supplier<?> newBuilder;
    private final Function<Object, T> build;

    private Shape(Map<String, Field> fields, Supplier<?> newBuilder, Function<Object, T> build) {
        this.fields = fields;
        this.newBuilder = newBuilder;
        this.build = build;
    }

    public static <T, B> Declaration<T, B> of(Supplier<B> newBuilder, Function<B, T> build) {
        return new Declaration<>(newBuilder, build);
    }

    public Collection<Field> fields() {
        return fields.values();
    }

    /** The field of that name, or null. */
    public Field field(String name) {
        return fields.get(name);
    }

    public Object newBuilder() {
        return newBuilder.get();
    }

    public T build(Object builder) {
        return build.apply(builder);
    }

    /**
     * Declares the fields of a shape.
     *
     * @param <T> the type
     * @param <B> its builder
     */
    public static final class Declaration<T, B> {

        private final Map<String, Field> fields = new LinkedHashMap<>();
        private final Supplier<B> newBuilder;
        private final Function<B, T> build;

        private Declaration(Supplier<B> newBuilder, Function<B, T> build) {
            this.newBuilder = newBuilder;
            this.build = build;
        }

        public Declaration<T, B> text(String name, Function<T, String> get, BiConsumer<B, String> set) {
            return add(name, Kind.TEXT, null, null, get, set);
        }

        public Declaration<T, B> optionalText(String name, Function<T, Optional<String>> get, BiConsumer<B, String> set) {
            return text(name, value -> get.apply(value).orElse(null), set);
        }

        public <E extends Enum<E>> Declaration<T, B> choice(String name, Class<E> type, Function<T, E> get, BiConsumer<B, E> set) {
            return optionalChoice(name, type, get.andThen(Optional::of), set);
        }

        public <E extends Enum<E>> Declaration<T, B> optionalChoice(String name, Class<E> type, Function<T, Optional<E>> get, BiConsumer<B, E> set) {
            return optionalText(name, value -> get.apply(value).map(Enum::name), (builder, text) -> set.accept(builder, constant(type, text)));
        }

        public Declaration<T, B> time(String name, Function<T, Optional<LocalDateTime>> get, BiConsumer<B, LocalDateTime> set) {
            return optionalText(name, value -> get.apply(value).map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format),
                    (builder, text) -> set.accept(builder, parseTime(text)));
        }

        public Declaration<T, B> number(String name, Function<T, Double> get, BiConsumer<B, Double> set) {
            return add(name, Kind.NUMBER, null, null, get.andThen(number -> Double.isFinite(number) ? number : null), set);
        }

        public Declaration<T, B> optionalNumber(String name, Function<T, OptionalDouble> get, BiConsumer<B, Double> set) {
            return number(name, value -> get.apply(value).orElse(Double.NaN), set);
        }

        public Declaration<T, B> flag(String name, Function<T, Boolean> get, BiConsumer<B, Boolean> set) {
            return add(name, Kind.FLAG, null, null, get, set);
        }

        public <V> Declaration<T, B> object(String name, Shape<V> shape, Function<T, Optional<V>> get, BiConsumer<B, V> set) {
            return add(name, Kind.OBJECT, null, shape, value -> get.apply(value).orElse(null), set);
        }

        public Declaration<T, B> texts(String name, String itemName, Function<T, List<String>> get, BiConsumer<B, List<String>> set) {
            return add(name, Kind.TEXTS, itemName, null, get, set);
        }

        public <V> Declaration<T, B> objects(String name, String itemName, Shape<V> shape, Function<T, List<V>> get, BiConsumer<B, List<V>> set) {
            return add(name, Kind.OBJECTS, itemName, shape, get, set);
        }

        public Declaration<T, B> numbers(String name, String itemName, Function<T, Map<String, Double>> get, BiConsumer<B, Map<String, Double>> set) {
            return add(name, Kind.NUMBERS, itemName, null, get.andThen(Declaration::finite), set);
        }

        @SuppressWarnings("unchecked") // The builder comes from newBuilder.
        public Shape<T> done() {
            return new Shape<>(fields, newBuilder, builder -> build.apply((B) builder));
        }

        @SuppressWarnings("unchecked") // Each declaring method ties its kind to the type that the formats hand over for that kind.
        private <V> Declaration<T, B> add(String name, Kind kind, String itemName, Shape<?> shape, Function<T, V> get, BiConsumer<B, V> set) {
            fields.put(name, new Field(name, kind, itemName, shape, (Function<Object, Object>) get, (BiConsumer<Object, Object>) set));
            return this;
        }

        private static Map<String, Double> finite(Map<String, Double> numbers) {
            Map<String, Double> kept = new LinkedHashMap<>(numbers);
            kept.values().removeIf(number -> !Double.isFinite(number));
            return kept;
        }

        private static <E extends Enum<E>> E constant(Class<E> type, String text) {
            try {
                return Enum.valueOf(type, text);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("'" + text + "' is not one of " + Arrays.toString(type.getEnumConstants()));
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
