package com.powsybl.faultlocation.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A value that is being read. A choice that this release does not know takes the field's fallback, or else is left out, and with it the
 * value that cannot do without it. The nearest enclosing value that takes remarks then says so. Where none does, it is an error.
 *
 * @param <T> the type
 */
public final class Draft<T> {

    private final Shape<T> shape;
    private final Object builder;
    private final Draft<?> parent;
    private final List<String> remarks = new ArrayList<>();
    private boolean leftOut;

    private Draft(Shape<T> shape, Object builder, Draft<?> parent) {
        this.shape = shape;
        this.builder = builder;
        this.parent = parent;
    }

    /** The draft of a whole file or extension. */
    public static <T> Draft<T> of(Shape<T> shape) {
        return of(shape, shape.newBuilder());
    }

    /** The draft of a whole file, which starts from what a builder of the shape holds. */
    public static <T> Draft<T> of(Shape<T> shape, Object builder) {
        return new Draft<>(shape, builder, null);
    }

    /** The draft of one of this value's objects. */
    public Draft<?> child(Field field) {
        return new Draft<>(field.shape(), field.shape().newBuilder(), this);
    }

    public Shape<T> shape() {
        return shape;
    }

    public void set(Field field, Object value) {
        if (field.kind() != Field.Kind.CHOICE || field.choices().contains(value)) {
            field.setter().accept(builder, value);
            return;
        }
        Draft<?> remarked = this;
        while (!remarked.shape.takesRemarks()) {
            remarked = remarked.parent;
            if (remarked == null) {
                throw new IllegalArgumentException("'" + value + "' is not one of " + field.choices());
            }
        }
        String outcome = field.isRequired() ? "its entry is left out" : "is left out";
        if (field.fallback == null) {
            leaveOut(field);
        } else {
            field.setter().accept(builder, field.fallback);
            outcome = "is read as " + field.fallback;
        }
        remarked.remarks.add("The stored " + field.name() + " '" + value + "' is unknown to this release, and " + outcome + ".");
    }

    /** Does without a field, and so without the whole value if it needs that field. */
    public void leaveOut(Field field) {
        leftOut |= field.isRequired();
    }

    /** The value, unless it is left out. */
    public Optional<T> build() {
        if (leftOut) {
            return Optional.empty();
        }
        T value = shape.build(builder);
        return Optional.of(remarks.isEmpty() ? value : shape.withRemark(value, String.join(" ", remarks)));
    }
}
