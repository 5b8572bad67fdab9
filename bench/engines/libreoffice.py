"""Drives a headless LibreOffice for libreoffice.mjs, with a profile and pipes in the given folder."""
import json
import os
import shutil
import subprocess
import sys
import time

import uno
from com.sun.star.connection import NoConnectException

folder = sys.argv[1]
questions, answers = open(f'{folder}/questions'), open(f'{folder}/answers', 'w')
address = f'pipe,name={os.path.basename(folder)};urp;'
office = subprocess.Popen(
    ['soffice', '--headless', '--norestore', f'--accept={address}', f'-env:UserInstallation=file://{folder}/profile'],
    stdout=subprocess.DEVNULL,
)


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext('com.sun.star.bridge.UnoUrlResolver', local)
    for _ in range(600):
        try:
            context = resolver.resolve(f'uno:{address}StarOffice.ComponentContext')
            return context.ServiceManager.createInstanceWithContext('com.sun.star.frame.Desktop', context)
        except NoConnectException:
            time.sleep(0.1)
    office.kill()
    sys.exit('LibreOffice did not start.')


def written(content):
    """Its formulas separate arguments with semicolons. No workload has a comma in a text."""
    return '' if content is None else str(content).replace(',', ';')


def fill(rows, array_column):
    width = max(map(len, rows))
    texts = tuple(tuple(written(cell) for cell in row + [None] * (width - len(row))) for row in rows)
    document.enableAutomaticCalculation(False)
    sheet.getCellRangeByPosition(0, 0, width - 1, len(rows) - 1).setFormulaArray(texts)
    for row in range(len(rows) if array_column else 0):
        cell = sheet.getCellRangeByName(f'{array_column}{row + 1}')
        cell.setArrayFormula(cell.getFormula())
    document.enableAutomaticCalculation(True)


def get(ref):
    return sheet.getCellRangeByName(ref).getDataArray()[0][0]


def put(ref, content):
    sheet.getCellRangeByName(ref).setFormula(written(content))


desktop = connect()
try:
    document = desktop.loadComponentFromURL('private:factory/scalc', '_blank', 0, ())
    sheet = document.Sheets.getByIndex(0)
    for line in questions:
        name, *arguments = json.loads(line)
        print(json.dumps({'fill': fill, 'get': get, 'put': put}[name](*arguments)), file=answers, flush=True)
    document.close(True)
finally:
    desktop.terminate()
    office.wait()
    shutil.rmtree(folder)
