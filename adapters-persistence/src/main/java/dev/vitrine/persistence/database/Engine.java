package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;

/** All that differs between the databases. Their SQL is the same. */
public interface Engine extends AutoCloseable {

    /** Says how to connect, and how long a connection waits for a row lock. */
    void configure(HikariConfig pool);

    /** Returns once every commit made so far would survive a crash. */
    void awaitDurable();

    @Override
    void close();
}
