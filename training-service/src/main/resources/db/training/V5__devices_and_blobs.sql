alter table run
    add column wanted_device text not null default 'CPU',
    add column waiting       text;
alter table job add column device text not null default 'CPU';

-- Its one row says when a replica with a GPU was last alive.
create table gpu_offer (
    one     boolean primary key default true check (one),
    seen_at timestamptz not null
);

-- The bundles that a run's worker has uploaded.
create table run_blob (
    run_id bigint not null references run,
    hash   text   not null,
    primary key (run_id, hash)
);
create index on run_blob (hash);
insert into run_blob
select id, bundles ->> 'model' from run where bundles is not null
union
select id, value from run, json_each_text(bundles -> 'baselines');

create table loose_blob (
    id     bigint generated always as identity primary key,
    hash   text        not null,
    due_at timestamptz not null
);

create index on run (checkpoint);
create view used_blob as select hash from run_blob union all select checkpoint from run;
