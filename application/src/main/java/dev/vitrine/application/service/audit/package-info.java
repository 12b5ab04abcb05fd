/** The service behind the audit log. */
@NullMarked
package dev.vitrine.application.service.audit;

import org.jspecify.annotations.NullMarked;
