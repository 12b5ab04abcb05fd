package dev.vitrine.application.call;

import java.util.function.Function;

/** The outcome of a use case: its value, or its refusal as the caller's {@link ErrorMapper} expressed it. */
public sealed interface Result<T, E> {

    <R> R fold(Function<? super T, ? extends R> onSuccess, Function<? super E, ? extends R> onRefusal);

    default <R> Result<R, E> map(Function<? super T, ? extends R> mapping) {
        return fold(value -> new Success<>(mapping.apply(value)), Refused::new);
    }

    default T orElseThrow(Function<? super E, ? extends RuntimeException> exception) {
        return fold(value -> value, error -> {
            throw exception.apply(error);
        });
    }

    /** The use case did its work. */
    record Success<T, E>(T value) implements Result<T, E> {
        @Override
        public <R> R fold(Function<? super T, ? extends R> onSuccess, Function<? super E, ? extends R> onRefusal) {
            return onSuccess.apply(value);
        }
    }

    /** The use case changed nothing. */
    record Refused<T, E>(E error) implements Result<T, E> {
        @Override
        public <R> R fold(Function<? super T, ? extends R> onSuccess, Function<? super E, ? extends R> onRefusal) {
            return onRefusal.apply(error);
        }
    }
}
