create table sample_estimate (
    run_id bigint not null references run,
    step   bigint not null,
    body   json   not null,
    primary key (run_id, step)
);

-- As it was submitted. Apart from the run, since it may hold a split file.
create table run_request (
    run_id bigint primary key references run,
    body   json not null
);
