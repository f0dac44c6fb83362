package io.dicrotic.inference.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A name that points at one of a model's versions. */
@Entity
@Table(name = "model_alias")
public class AliasEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;

    private String alias;
    private int number;

    protected AliasEntity() {}

    AliasEntity(String name, String alias, int number) {
        this.name = name;
        this.alias = alias;
        this.number = number;
    }

    String name() {
        return name;
    }

    String alias() {
        return alias;
    }

    int number() {
        return number;
    }
}
