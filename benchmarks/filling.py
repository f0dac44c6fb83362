"""Fills a platform with copies of one real run, straight in its database. Needs psycopg2."""
import psycopg2

from product import Product


def fill(product: Product, runs: int, points: int) -> None:
    """Copies the one real run, with its version and report, in the database. The first run gets the long curves."""
    port = (product.home / "postgres" / "postmaster.pid").read_text().splitlines()[3]
    password = (product.home / "postgres.password").read_text()
    with psycopg2.connect(host="127.0.0.1", port=port, user="postgres", password=password) as database:
        cursor = database.cursor()

        def copy(table: str, original: str, **changed: str) -> None:
            cursor.execute(f"select * from {table} limit 0")
            columns = [column.name for column in cursor.description if column.name != "id"]
            cursor.execute(f"insert into {table} ({', '.join(columns)}) "
                           f"select {', '.join(changed.get(name, name) for name in columns)} "
                           f"from {table}, generate_series(2, {runs}) n where {original} order by n")

        name, number = "'ppg-' || mod(n, 200)", "n / 200 + 1"
        copy("training.run", "id = 1", model=name)
        for table in ("run_split", "metric", "log_line"):
            copy(f"training.{table}", "run_id = 1", run_id="n")
        copy("inference.model_version", "run_id = 1", run_id="n", name=name, number=number)
        copy("evaluation.report", "run_id = 1", run_id="n", model=name, version=number)
        cursor.execute("delete from training.metric where run_id = 1")
        cursor.execute("insert into training.metric (run_id, name, step, value, time) "
                       "select 1, name, step, 1 / sqrt(step) + random() / 50, now() from generate_series(1, %s) step, "
                       "unnest(array['cycle_loss', 'adversarial_loss', 'critic_loss', 'identity_loss']) name",
                       [points // 4])
        cursor.execute("analyze")
