package dev.vitrine.application.call;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a use-case port. Error Prone recognizes this name, and fails the build when a method's result is ignored. */
@Documented
@Target(ElementType.TYPE)
public @interface CheckReturnValue {}
