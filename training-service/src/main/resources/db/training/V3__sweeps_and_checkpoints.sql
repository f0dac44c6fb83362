-- A sweep's plan and winner are on its top run. Each trial is a child run in every round that it reaches.
alter table run
    add column sweep            json,
    add column winner_id        bigint references run,
    add column trial            integer,
    add column share            double precision not null default 1,
    add column validation_error double precision,
    add column checkpoint       text,
    add column checkpoint_step  bigint           not null default 0;
