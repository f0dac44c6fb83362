"""pandas on one CSV file. usage: tables FILE"""
import sys

import pandas as pd

from . import serve

if __name__ == "__main__":
    serve(lambda: {"rows": len(pd.read_csv(sys.argv[1]))})
