# Copy to .github/workflows/ in a workspace, and name your stackfactors wheel or git URL in its
# requirements.txt. A pull request from a fork cannot comment; its diff is in the job summary.
name: Review the factors
on: pull_request
permissions:
  contents: read
  pull-requests: write
jobs:
  review:
    runs-on: ubuntu-latest
    defaults:
      run:
        shell: bash  # named, so that a failure inside a pipe fails the step
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install -r requirements.txt
      - name: Fetch the reports that are kept in a DVC remote
        id: fetch
        run: |
          if git ls-files -z 'raw/*.dvc' | xargs -0 --no-run-if-empty dvc pull; then
            echo "whole=true" >> "$GITHUB_OUTPUT"
          else
            echo "::warning::The DVC remote is out of reach, so the tables are not rebuilt here."
          fi
      - name: Check that the committed tables follow from raw/
        if: steps.fetch.outputs.whole
        run: |
          stackfactors run
          git add --intent-to-add curated
          git diff --exit-code --stat -- curated
          stackfactors validate
      - name: Post the diff
        env:
          GH_TOKEN: ${{ github.token }}
          BASE: ${{ github.event.pull_request.base.sha }}
          NUMBER: ${{ github.event.number }}
          WHOLE: ${{ steps.fetch.outputs.whole }}
          FORK: ${{ github.event.pull_request.head.repo.fork }}
        run: |
          stackfactors diff "$BASE" --output diff.md
          {
            if [ -z "$WHOLE" ]; then
              echo "**Not checked against raw/:** the reports in the DVC remote could not be fetched."
              echo
            fi
            cat diff.md
          } > comment.md
          cat comment.md >> "$GITHUB_STEP_SUMMARY"
          if [ "$FORK" != true ]; then
            head -c 65000 comment.md | gh pr comment "$NUMBER" --body-file -
          fi
