#!/bin/sh
echo "Word Count is installed."
