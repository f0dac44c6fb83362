create table dataset (
    id      bigint generated always as identity primary key,
    name    text not null unique,
    summary json not null
);

create table subject (
    id         bigint generated always as identity primary key,
    dataset_id bigint not null references dataset,
    name       text   not null,
    attributes json   not null,
    unique (dataset_id, name)
);

create table recording (
    id               bigint generated always as identity primary key,
    dataset_id       bigint           not null references dataset,
    name             text             not null,
    subject          text             not null,
    blob_hash        text             not null,
    duration_seconds double precision not null,
    channels         json             not null,
    quality          json             not null,
    unique (dataset_id, name),
    foreign key (dataset_id, subject) references subject (dataset_id, name)
);

create table outbox (
    id      bigint generated always as identity primary key,
    topic   text not null,
    key     text not null,
    payload text not null
);

create table idempotency_key (
    key_hash     text primary key,
    request_hash text   not null,
    resource_id  bigint not null
);
