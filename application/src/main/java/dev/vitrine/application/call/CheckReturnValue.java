package dev.vitrine.application.call;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a use-case port. Error Prone knows the name, and fails the build when a result of such a type is dropped. */
@Documented
@Target(ElementType.TYPE)
public @interface CheckReturnValue {}
