create table model_version (
    id         bigint generated always as identity primary key,
    name       text        not null,
    number     integer     not null,
    run_id     bigint      not null unique,
    -- The run.succeeded event: provenance and bundles.
    source     json        not null,
    created_at timestamptz not null,
    unique (name, number)
);

create table model_alias (
    id     bigint generated always as identity primary key,
    name   text    not null,
    alias  text    not null,
    number integer not null,
    unique (name, alias),
    foreign key (name, number) references model_version (name, number)
);

create table outbox (
    id      bigint generated always as identity primary key,
    topic   text not null,
    key     text not null,
    payload text not null
);
