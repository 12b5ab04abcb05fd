/** The service behind the audit log. */
@NullMarked
package dev.vitrine.application.audit.service;

import org.jspecify.annotations.NullMarked;
