name: ktify report
description: Shows how much is still Java, the Kotlin for the changed Java files, and the lint findings.

inputs:
  path:
    description: The folder to report on.
    default: .
  since:
    description: Show only the files changed since this git ref. Empty shows all.
    default: ${{ github.event.pull_request.base.sha }}
  comment:
    description: Whether to post the report on the pull request, which needs pull-requests write.
    default: 'false'
  lint:
    description: Whether to annotate the lint findings and fail on them.
    default: 'false'
  token:
    description: The token for the comment.
    default: ${{ github.token }}

outputs:
  markdown:
    description: The path of the Markdown report.
    value: ${{ steps.report.outputs.markdown }}
  html:
    description: The path of the HTML report.
    value: ${{ steps.report.outputs.html }}

# Inputs reach the scripts as environment variables, so that they are never read as shell code.
runs:
  using: composite
  steps:
    - name: Build ktify
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        npm pkg delete devDependencies.kotlin-compiler
        npm install --include=dev --no-audit --no-fund

    - name: Report
      id: report
      shell: bash
      env:
        KTIFY_PATH: ${{ inputs.path }}
        KTIFY_SINCE: ${{ inputs.since }}
      run: |
        report="$RUNNER_TEMP/ktify-report"
        for file in "$report.md" "$report.html"; do
          node "$GITHUB_ACTION_PATH/bin/ktify.js" report ${KTIFY_SINCE:+"--since=$KTIFY_SINCE"} --output "$file" -- "$KTIFY_PATH"
        done
        cat "$report.md" >> "$GITHUB_STEP_SUMMARY"
        echo "markdown=$report.md" >> "$GITHUB_OUTPUT"
        echo "html=$report.html" >> "$GITHUB_OUTPUT"

    - name: Comment
      if: inputs.comment == 'true' && github.event.pull_request
      shell: bash
      env:
        GH_TOKEN: ${{ inputs.token }}
        PULL_REQUEST: ${{ github.event.pull_request.number }}
        REPORT: ${{ steps.report.outputs.markdown }}
      # It edits its own earlier comment, found by the heading.
      run: |
        issues="repos/$GITHUB_REPOSITORY/issues"
        ours='.[] | select(.user.type == "Bot" and (.body | startswith("## ktify:"))) | .id'
        id=$(gh api --paginate "$issues/$PULL_REQUEST/comments" --jq "$ours" | tail -n 1)
        if [ -n "$id" ]; then
          gh api --silent --method PATCH "$issues/comments/$id" --field "body=@$REPORT"
        else
          gh api --silent "$issues/$PULL_REQUEST/comments" --field "body=@$REPORT"
        fi

    - name: Lint
      if: inputs.lint == 'true'
      shell: bash
      env:
        KTIFY_PATH: ${{ inputs.path }}
        KTIFY_SINCE: ${{ inputs.since }}
      run: node "$GITHUB_ACTION_PATH/bin/ktify.js" lint ${KTIFY_SINCE:+"--since=$KTIFY_SINCE"} --allow-empty --format github -- "$KTIFY_PATH"
